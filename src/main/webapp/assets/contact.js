// Conveniences of a contact's page and form: both work without this file.
"use strict";

{
	const form = document.querySelector(".contact-form");
	const clear = (row) => row.querySelectorAll("input:not([type=radio]), textarea").forEach((field) => { field.value = ""; });
	const enter = (part) => part.querySelector("input, textarea").focus();

	const addRow = (list) => {
		const rows = list.querySelectorAll(".entry");
		let row = list.querySelector(".spare");
		if (!row) {
			row = rows[rows.length - 1].cloneNode(true);
			clear(row);
			row.querySelectorAll("[type=radio]").forEach((radio) => Object.assign(radio, { checked: false, value: rows.length }));
			rows[rows.length - 1].after(row);
		}
		row.classList.remove("spare");
		row.hidden = false;
		enter(row);
	};

	form?.addEventListener("click", (event) => {
		const control = event.target.closest("button, .offers summary");
		if (control?.name === "more") {
			event.preventDefault();
			addRow(control.closest(".entries"));
		} else if (control?.matches(".remove")) {
			// The row stays in the form, since "Preferred" names a row by its position.
			const row = control.closest(".entry");
			clear(row);
			row.hidden = true;
			row.parentElement.querySelector("[name=more]").focus();
		} else if (control?.matches("summary")) {
			event.preventDefault();
			const list = control.nextElementSibling;
			control.closest(".offers").before(list);
			control.parentElement.remove();
			enter(list);
		}
	});

	const fault = form?.querySelector(".error");
	if (fault) {
		const part = fault.closest("label, .part");
		const named = Array.from(part.querySelectorAll("input")).find((field) => fault.textContent.startsWith(`'${field.value.trim()}'`));
		enter(named?.parentElement ?? part);
	}
}
