package org.crumple.casesui.actions;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.crumple.casesui.session.CaseDataObject;
import org.crumple.casesui.session.OpenCase;
import org.crumple.casesui.session.OpenCases;
import org.crumple.casesui.session.Prompts;
import org.crumple.workbench.Importer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.openide.util.actions.Presenter;
import org.openide.windows.WindowManager;

/** Opening, saving and closing. Their shortcuts are in the module's layer. */
@Messages({"open=&Open...", "openRecent=Open &Recent", "save=&Save", "saveAs=Save &As...", "close=&Close Case"})
public final class FileActions {
    private FileActions() {}

    @ActionID(category = "File", id = "org.crumple.casesui.Open")
    @ActionRegistration(displayName = "#open", iconBase = "org/crumple/casesui/icons/open.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 700),
        @ActionReference(path = "Toolbars/Main", position = 200)
    })
    public static final class Open implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            JFileChooser chooser = chooser();
            chooser.setFileFilter(new Openable());
            if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
                chosen(chooser).ifPresent(CaseDataObject::openFile);
            }
        }
    }

    @Messages("openableFilter=Cases, decks and meshes")
    private static final class Openable extends FileFilter {
        @Override
        public boolean accept(File file) {
            try {
                return file.isDirectory()
                        || file.getName().toLowerCase(Locale.ROOT).endsWith(".json")
                        || Importer.of(file.toPath()).isPresent();
            } catch (InvalidPathException _) {
                return false;
            }
        }

        @Override
        public String getDescription() {
            return Bundle.openableFilter();
        }
    }

    @ActionID(category = "File", id = "org.crumple.casesui.OpenRecent")
    @ActionRegistration(displayName = "#openRecent", lazy = false)
    @ActionReference(path = "Menu/File", position = 750)
    public static final class OpenRecent extends AbstractAction implements Presenter.Menu {
        @Override
        public JMenuItem getMenuPresenter() {
            JMenu menu = new JMenu();
            Mnemonics.setLocalizedText(menu, Bundle.openRecent());
            OpenCases.get().recent().watch(files -> {
                menu.removeAll();
                menu.setEnabled(!files.isEmpty());
                for (Path file : files) {
                    JMenuItem item = new JMenuItem();
                    item.putClientProperty("html.disable", true);
                    item.setText(file.getFileName() + "  –  " + file.getParent());
                    item.addActionListener(_ -> OpenCases.get().openOrTell(file));
                    menu.add(item);
                }
            });
            return menu;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            OpenCases.get().recent().get().stream().findFirst().ifPresent(OpenCases.get()::openOrTell);
        }
    }

    @ActionID(category = "File", id = "org.crumple.casesui.Save")
    @ActionRegistration(displayName = "#save", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 1510),
        @ActionReference(path = "Toolbars/Main", position = 300)
    })
    public static final class Save extends CaseAction {
        public Save() {
            super(Bundle.save(), "save", _ -> true, FileActions::save);
        }
    }

    @ActionID(category = "File", id = "org.crumple.casesui.SaveAs")
    @ActionRegistration(displayName = "#saveAs", lazy = false)
    @ActionReference(path = "Menu/File", position = 1610)
    public static final class SaveAs extends CaseAction {
        public SaveAs() {
            super(Bundle.saveAs(), "", _ -> true, FileActions::saveAs);
        }
    }

    @ActionID(category = "File", id = "org.crumple.casesui.Close")
    @ActionRegistration(displayName = "#close", lazy = false)
    @ActionReference(path = "Menu/File", position = 800)
    public static final class Close extends CaseAction {
        public Close() {
            super(Bundle.close(), "", _ -> true, FileActions::close);
        }
    }

    @Messages({"saveElsewhere=Save As...", "# {0} - the file", "saved=Saved {0}."})
    private static void save(OpenCase open) {
        try {
            if (open.isModified() || Files.notExists(open.path())) {
                open.save();
            }
            Prompts.status(Bundle.saved(open.fileName()));
        } catch (IOException refusal) {
            if (confirms(String.valueOf(refusal.getMessage()), Bundle.saveElsewhere())) {
                saveAs(open);
            }
        }
    }

    @Messages({
        "replace=Replace",
        "# {0} - the file",
        "askReplace={0} exists already. Replace it?",
        "# {0} - the file",
        "openAlready={0} is open. Close it first, or choose another name."
    })
    private static void saveAs(OpenCase open) {
        JFileChooser chooser = chooser();
        chooser.setSelectedFile(open.path().toFile());
        if (chooser.showSaveDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            chosen(chooser)
                    .map(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".json") || Files.exists(file)
                            ? file
                            : Path.of(file + ".json"))
                    .ifPresent(file -> saveAs(open, file));
        }
    }

    private static void saveAs(OpenCase open, Path file) {
        try {
            Optional<OpenCase> holder = OpenCases.get().find(file);
            if (holder.equals(Optional.of(open))) {
                save(open);
            } else if (holder.isPresent()) {
                Prompts.tell(Bundle.openAlready(file.getFileName()));
            } else if (Files.notExists(file) || confirms(Bundle.askReplace(file.getFileName()), Bundle.replace())) {
                open.saveCopy(file);
                OpenCases.get().open(file);
                OpenCases.get().close(open);
            }
        } catch (IOException refusal) {
            Prompts.tell(String.valueOf(refusal.getMessage()));
        }
    }

    @Messages({"saveEdits=Save", "discardEdits=Discard", "# {0} - the file", "askSave={0} has unsaved edits. Save them?"
    })
    private static void close(OpenCase open) {
        Object answer = open.isModified()
                ? Prompts.ask(
                        Bundle.askSave(open.fileName()),
                        Bundle.saveEdits(),
                        Bundle.discardEdits(),
                        NotifyDescriptor.CANCEL_OPTION)
                : Bundle.discardEdits();
        if (answer.equals(Bundle.saveEdits())) {
            save(open);
        }
        if (answer.equals(Bundle.discardEdits()) || !open.isModified()) {
            OpenCases.get().close(open);
        }
    }

    private static boolean confirms(String question, String yes) {
        return Prompts.ask(question, yes, NotifyDescriptor.CANCEL_OPTION).equals(yes);
    }

    @Messages("caseFilter=Crumple cases (*.json)")
    private static JFileChooser chooser() {
        Optional<Path> near = OpenCases.active()
                .map(OpenCase::path)
                .or(() -> OpenCases.get().recent().get().stream().findFirst());
        JFileChooser chooser = new JFileChooser(
                near.map(file -> file.resolveSibling("").toFile()).orElse(null));
        chooser.setFileFilter(new FileNameExtensionFilter(Bundle.caseFilter(), "json"));
        return chooser;
    }

    @Messages({"# {0} - the reason", "badName=That cannot be the name of a file: {0}."})
    private static Optional<Path> chosen(JFileChooser chooser) {
        try {
            return Optional.of(chooser.getSelectedFile().toPath());
        } catch (InvalidPathException refusal) {
            Prompts.tell(Bundle.badName(refusal.getReason()));
            return Optional.empty();
        }
    }
}
