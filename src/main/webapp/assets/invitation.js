// Spares the colleague pasting the link, whose token the browser has not sent.
"use strict";

function sendToken() {
	const form = document.getElementById("invitation");
	if (form && location.hash.length > 1) {
		form.elements.link.value = location.hash;
		history.replaceState(null, "", location.pathname);
		form.submit();
	}
}

sendToken();
addEventListener("hashchange", sendToken);
