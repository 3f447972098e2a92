package app.contacts.carddav;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;

import app.contacts.account.Account;
import app.contacts.card.Text;
import app.contacts.carddav.xml.Xml;
import app.contacts.support.Secrets;

/** A configuration profile, from which iOS and macOS set up a CardDAV account. */
final class AppleProfile {

	private static final String PLIST = """
			<?xml version="1.0" encoding="UTF-8"?>
			<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
			<plist version="1.0"><dict>
				<key>PayloadType</key><string>Configuration</string>
				<key>PayloadVersion</key><integer>1</integer>
				<key>PayloadIdentifier</key><string>app.contacts.%1$s</string>
				<key>PayloadUUID</key><string>%2$s</string>
				<key>PayloadDisplayName</key><string>Contacts (%4$s)</string>
				<key>PayloadContent</key><array><dict>
					<key>PayloadType</key><string>com.apple.carddav.account</string>
					<key>PayloadVersion</key><integer>1</integer>
					<key>PayloadIdentifier</key><string>app.contacts.%1$s.carddav</string>
					<key>PayloadUUID</key><string>%3$s</string>
					<key>CardDAVAccountDescription</key><string>Contacts at %5$s</string>
					<key>CardDAVHostName</key><string>%5$s</string>
					<key>CardDAVPort</key><integer>%6$s</integer>
					<key>CardDAVUseSSL</key><%7$s/>
					<key>CardDAVPrincipalURL</key><string>%8$s/dav/principals/%9$s/</string>
					<key>CardDAVUsername</key><string>%9$s</string>
					<key>CardDAVPassword</key><string>%10$s</string>
				</dict></array>
			</dict></plist>
			""";

	private AppleProfile() {
	}

	/**
	 * A second profile for the same account has the same identifier, and replaces the
	 * first.
	 */
	static void send(HttpServletRequest request, HttpServletResponse response, String device, String secret)
			throws IOException {
		String user = Account.current().username();
		String account = Secrets.sha256(user + " " + request.getServerName() + request.getContextPath())
			.substring(0, 16);
		response.setContentType("application/x-apple-aspen-config");
		response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"Contacts.mobileconfig\"");
		response.getOutputStream()
			.write(PLIST
				.formatted(account, UUID.randomUUID(), UUID.randomUUID(), Xml.escape(Text.oneLine(device)),
						Xml.escape(request.getServerName()), request.getServerPort(),
						request.getScheme().equals("https"), Xml.escape(request.getContextPath()), user, secret)
				.getBytes(StandardCharsets.UTF_8));
	}

}
