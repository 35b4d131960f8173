package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import org.countersign.app.files.Encodings;
import org.countersign.app.files.ReadingNotes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** What the commands that read a table share: its encoding, and the report of what was not used. */
final class TableOptions {
    private static final String ENCODING = "--encoding";

    private TableOptions() {}

    static void declare(CommandSpec spec) {
        Flags.value(
                spec,
                ENCODING,
                "NAME",
                "That of a CSV which is not Unicode, such as windows-1251 or gbk. Default: detected.");
    }

    static @Nullable Charset encoding(Invocation call) {
        return call.option(ENCODING).map(Encodings::named).orElse(null);
    }

    /** Tells the user, and adds the same to the JSON. */
    static void report(Invocation call, ReadingNotes notes, ObjectNode json) {
        notes.ignoredColumns().forEach(json.putArray("ignoredColumns")::add);
        notes.ignoredLines().forEach(json.putArray("ignoredLines")::add);
        if (!notes.ignoredColumns().isEmpty()) {
            call.console().note("Columns ignored: " + ReadingNotes.quoted(notes.ignoredColumns()) + ".");
        }
        if (!notes.ignoredLines().isEmpty()) {
            call.console().note("Lines ignored above the list: " + ReadingNotes.quoted(notes.ignoredLines()) + ".");
        }
        Charset codePage = notes.codePage();
        if (codePage != null) {
            json.put("encoding", codePage.name());
            if (call.option(ENCODING).isEmpty()) {
                call.console()
                        .note("The file is not Unicode, and was read as " + codePage.name()
                                + ". If its text looks wrong, name another with " + ENCODING + ".");
            }
        }
    }
}
