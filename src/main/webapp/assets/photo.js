// Shows the square that the sliders describe, and lets it be dragged. The form works without this.
"use strict";

for (const form of document.querySelectorAll("[data-crop]")) {
	const image = form.querySelector("img");
	const frame = form.querySelector(".crop-frame");
	const { size, x, y } = form.elements;
	const side = () => Math.min(image.width, image.height) * size.value / 100;
	const draw = () => {
		frame.hidden = false;
		frame.style.width = frame.style.height = side() + "px";
		frame.style.left = (image.width - side()) * x.value / 100 + "px";
		frame.style.top = (image.height - side()) * y.value / 100 + "px";
	};
	frame.addEventListener("pointerdown", (start) => {
		const from = { x: Number(x.value), y: Number(y.value) };
		frame.setPointerCapture(start.pointerId);
		frame.onpointermove = (now) => {
			x.value = from.x + 100 * (now.clientX - start.clientX) / Math.max(1, image.width - side());
			y.value = from.y + 100 * (now.clientY - start.clientY) / Math.max(1, image.height - side());
			draw();
		};
	});
	frame.addEventListener("lostpointercapture", () => { frame.onpointermove = null; });
	form.addEventListener("input", draw);
	new ResizeObserver(draw).observe(image);
}
