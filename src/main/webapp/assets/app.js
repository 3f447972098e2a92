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

function enhanceSelection(form) {
	const page = form.querySelector("[data-select-page]");
	const all = form.querySelector("[name=all]");
	const boxes = Array.from(form.querySelectorAll("input[type=checkbox][name=id]"));
	const update = (event) => {
		if (event?.target === page || event?.target === all) {
			boxes.forEach((box) => { box.checked = event.target.checked; });
		}
		const count = boxes.filter((box) => box.checked).length;
		page.checked = count === boxes.length;
		page.indeterminate = count > 0 && !page.checked;
		if (all) {
			all.checked &&= page.checked;
			all.parentElement.hidden = count === 0;
		}
		const words = all?.checked ? "All selected" : count + " selected";
		form.querySelector("[data-selected-count]").textContent = count ? words : "Select this page";
		form.querySelectorAll(".toolbar button").forEach((button) => { button.disabled = count === 0; });
	};
	page.hidden = false;
	form.addEventListener("change", update);
	update();
}

htmx.onLoad((content) => {
	content.querySelectorAll("[data-selection]").forEach(enhanceSelection);
	for (const form of content.querySelectorAll("[data-submit-on-change]")) {
		form.querySelector("button").hidden = true;
		form.addEventListener("change", () => form.requestSubmit());
	}
	for (const button of content.querySelectorAll("[data-print]")) {
		button.hidden = false;
		button.addEventListener("click", () => window.print());
	}
	// The count is on its way.
	content.querySelector("#count[hx-get]")?.replaceChildren("Counting…");
	// A screen reader is told what a search as one types has found.
	const status = document.querySelector("[data-announce]");
	const count = document.querySelector("#count:not([hx-get])");
	if (status && count && content !== document.body) {
		status.textContent = count.textContent;
	}
});

// The browser restores ticks without an event.
window.addEventListener("pageshow", () => document.querySelector("[data-selection]")?.dispatchEvent(new Event("change")));

// The arrow keys lead from the search box through its suggestions.
document.querySelector(".top .search")?.addEventListener("keydown", (event) => {
	const stops = Array.from(event.currentTarget.querySelectorAll("input[type=search], .suggestions a"));
	const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
	if (step && stops.length > 1 && !event.isComposing) {
		event.preventDefault();
		stops[stops.indexOf(event.target) + step]?.focus();
	}
	else if (event.key === "Escape") {
		stops[0].focus();
		document.querySelector("#suggestions")?.replaceChildren();
	}
});

document.addEventListener("keydown", (event) => {
	const search = document.querySelector(".top input[type=search]");
	if (search && event.key === "/" && !event.target.closest("input, textarea, select")) {
		event.preventDefault();
		search.select();
	}
});
