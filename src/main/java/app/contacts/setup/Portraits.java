package app.contacts.setup;

import java.awt.BasicStroke;
import java.awt.Color;

import app.contacts.card.Photo;
import app.contacts.image.Picture;

/** Draws the demo's faces, so that no photo of a real person is needed. */
final class Portraits {

	private static final int[] GROUNDS = { 0xBFE0D9, 0xF6D8BE, 0xCDD6F5, 0xF0CFE2, 0xDCE6B5, 0xF6E4A8 };

	private static final int[] SKINS = { 0xF3CFB3, 0x8D5A3B, 0xE0AC84, 0xB97C54, 0xF7DCC6 };

	private static final int[] HAIRS = { 0x4A2C1D, 0x8E9399, 0x1F1B1C, 0x9C4A21, 0x2A2020, 0xC9A14F, 0x33241C };

	private static final int[] SHIRTS = { 0x1D6A62, 0x2E408A, 0x7C2A5C, 0xB5541C };

	private Portraits() {
	}

	static Photo draw(int number) {
		Color skin = pick(SKINS, number);
		Color hair = pick(HAIRS, number);
		return Photo.of(Picture.painted(400, pick(GROUNDS, number), (canvas) -> {
			canvas.setColor(hair);
			canvas.fillRoundRect(108, 68, 184, (number % 2 == 0) ? 250 : 150, 170, 170);
			canvas.setColor(pick(SHIRTS, number));
			canvas.fillOval(60, 295, 280, 240);
			canvas.setColor(skin);
			canvas.fillRoundRect(170, 240, 60, 90, 60, 60);
			canvas.fillOval(125, 100, 150, 180);
			canvas.setColor(hair);
			canvas.fillArc(120, 84, 160, 130, (number % 3 - 1) * 12, 180);
			canvas.setColor(new Color(0x2A2020));
			canvas.fillOval(164, 182, 14, 14);
			canvas.fillOval(222, 182, 14, 14);
			canvas.setStroke(new BasicStroke(5, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
			canvas.drawArc(174, 208, 52, 36, 205, 130);
			if (number % 4 == 3) {
				canvas.drawOval(149, 167, 44, 44);
				canvas.drawOval(207, 167, 44, 44);
				canvas.drawLine(193, 187, 207, 187);
			}
		}).jpeg(Integer.MAX_VALUE));
	}

	private static Color pick(int[] colours, int number) {
		return new Color(colours[number % colours.length]);
	}

}
