package org.countersign.app.window.session;

import java.util.Optional;
import java.util.function.Supplier;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.UserFiles;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Visible;

/** What a view-model is built from. */
public record Services(
        Workspace workspace,
        Texts texts,
        Background background,
        Desktop desktop,
        Notices notices,
        Navigator navigator,
        DeviceViewModel device,
        Records records,
        OnlineMode mode) {

    public Chains chains() {
        return workspace.chains();
    }

    public ActivityViewModel newActivity() {
        return new ActivityViewModel(texts, background.ui(), device.prompting());
    }

    public void copy(String text) {
        desktop.copy(text);
        notices.tell("notice.copied");
    }

    /** Asks where, then writes the file whole or not at all. */
    public void save(String suggestedName, Supplier<byte[]> content) {
        desktop.chooseTarget(suggestedName)
                .ifPresent(file -> background.run(
                        () -> {
                            UserFiles.write(file, content.get(), true);
                            return file;
                        },
                        saved -> notices.tell("notice.saved", Visible.line(saved.toString())),
                        notices::failure));
    }

    /** Asks which file; it is read when the supplier is called. */
    public Optional<Supplier<byte[]>> chooseContent() {
        return desktop.chooseFile().map(file -> () -> UserFiles.read(file));
    }

    public void remember(String key, String value) {
        background.run(
                () -> workspace
                        .store()
                        .orElse(
                                () -> {
                                    workspace.store().set(key, value);
                                    return true;
                                },
                                false),
                saved -> {},
                notices::failure);
    }
}
