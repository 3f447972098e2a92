// Conveniences only: every page works without this file.
"use strict";

for (const time of document.querySelectorAll("time[datetime]")) {
	const date = new Date(time.getAttribute("datetime"));
	if (!isNaN(date)) {
		time.title = time.textContent;
		time.textContent = date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
	}
}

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

for (const button of document.querySelectorAll("button[name=more]")) {
	button.addEventListener("click", (event) => {
		event.preventDefault();
		const last = Array.from(button.parentElement.querySelectorAll("[data-repeat]")).pop();
		const row = last.cloneNode(true);
		row.querySelectorAll("input, textarea").forEach((field) => { field.value = ""; });
		last.after(row);
		row.querySelector("input, textarea").focus();
	});
}

document.addEventListener("keydown", (event) => {
	const search = document.querySelector("input[type=search]");
	if (search && event.key === "/" && !event.target.closest("input, textarea, select")) {
		event.preventDefault();
		search.select();
	}
});
