package app.contacts.support;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads IP addresses from text, and never asks DNS about a name. */
public final class IpAddresses {

	private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

	private static final Pattern V4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");

	private static final Pattern V6 = Pattern.compile("[0-9a-fA-F]{0,4}:[0-9a-fA-F:.]{1,43}");

	private IpAddresses() {
	}

	public static Optional<InetAddress> parse(String text) {
		try {
			if (V4.matcher(text).matches()) {
				return Optional.of(InetAddress.getByName(text));
			}
			return V6.matcher(text).matches() ? Optional.of(InetAddress.getByName("[" + text + "]")) : Optional.empty();
		}
		catch (UnknownHostException malformed) {
			return Optional.empty();
		}
	}

	/** Whether this is an address, with or without a prefix length. */
	public static boolean isRange(String text) {
		String[] parts = text.split("/", 2);
		return parse(parts[0])
			.filter((address) -> parts.length == 1
					|| (parts[1].matches("\\d{1,3}") && Integer.parseInt(parts[1]) <= address.getAddress().length * 8))
			.isPresent();
	}

}
