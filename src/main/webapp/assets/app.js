// Conveniences only: every page works without this file.
"use strict";

htmx.onLoad((content) => {
	for (const time of content.querySelectorAll("time[datetime*=T]")) {
		const date = new Date(time.getAttribute("datetime"));
		if (!isNaN(date)) {
			time.title = time.textContent;
			time.textContent = date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
		}
	}
});

// An answer that is not the part asked for, such as the sign-in page or an error, is shown as a page.
document.addEventListener("htmx:beforeSwap", (event) => {
	const { xhr, requestConfig, isError } = event.detail;
	const answered = new URL(xhr.responseURL);
	if (answered.pathname.endsWith("/login") || isError) {
		event.detail.shouldSwap = event.detail.isError = false;
		location.assign(isError && requestConfig.verb !== "get" ? location.href : answered);
	}
});

for (const form of document.querySelectorAll("[data-selection]")) {
	const all = form.querySelector("[data-select-all]");
	const boxes = Array.from(form.querySelectorAll("input[type=checkbox][name=id]"));
	const update = () => {
		const count = boxes.filter((box) => box.checked).length;
		all.checked = count === boxes.length;
		form.querySelector("[data-selected-count]").textContent = count ? count + " selected" : "Select all";
		form.querySelectorAll(".toolbar button").forEach((button) => { button.disabled = count === 0; });
	};
	all.hidden = false;
	all.addEventListener("change", () => boxes.forEach((box) => { box.checked = all.checked; }));
	form.addEventListener("change", update);
	window.addEventListener("pageshow", update);
	update();
}

document.addEventListener("keydown", (event) => {
	const search = document.querySelector(".search input");
	if (search && event.key === "/" && !event.target.closest("input, textarea, select")) {
		event.preventDefault();
		search.select();
	}
});
