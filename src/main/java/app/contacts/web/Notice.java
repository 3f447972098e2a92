package app.contacts.web;

import java.io.Serializable;
import java.util.List;

/**
 * A line for the next page, about what just happened.
 *
 * @param undoPath where "Undo" posts to; empty for no such button
 * @param undoIds what it posts as {@code id}
 */
public record Notice(String text, String undoPath, List<String> undoIds) implements Serializable {
}
