package app.contacts.image;

import app.contacts.support.Problem;

/**
 * A square of a picture, in percent.
 *
 * @param size of the picture's shorter side
 * @param x 0 is at the left edge, and 100 at the right
 * @param y 0 is at the top, and 100 at the bottom
 */
public record Crop(int size, int x, int y) {

	public static final Crop MIDDLE = new Crop(100, 50, 50);

	public Crop {
		if (size < 10 || size > 100 || x < 0 || x > 100 || y < 0 || y > 100) {
			throw Problem.invalid("The size of a crop is from 10 to 100, and its position from 0 to 100.");
		}
	}

}
