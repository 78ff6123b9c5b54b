package org.crumple.casesui.session;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.Optional;
import org.crumple.workbench.Importer;
import org.netbeans.api.actions.Openable;
import org.openide.cookies.OpenCookie;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.filesystems.MIMEResolver;
import org.openide.loaders.DataObject;
import org.openide.loaders.DataObjectExistsException;
import org.openide.loaders.DataObjectNotFoundException;
import org.openide.loaders.MultiDataObject;
import org.openide.loaders.MultiFileLoader;
import org.openide.util.NbBundle.Messages;

/** A case file as the platform sees it. Opening it makes it the active case. */
@Messages("caseFiles=Crumple cases")
@MIMEResolver.ExtensionRegistration(
        displayName = "#caseFiles",
        mimeType = CaseDataObject.MIME_TYPE,
        extension = "json",
        position = 100)
@DataObject.Registration(
        displayName = "#caseFiles",
        mimeType = CaseDataObject.MIME_TYPE,
        iconBase = "org/crumple/casesui/icons/case.svg",
        position = 100)
public final class CaseDataObject extends MultiDataObject implements OpenCookie {
    static final String MIME_TYPE = "text/x-crumple-case+json";

    public CaseDataObject(FileObject file, MultiFileLoader loader) throws DataObjectExistsException {
        super(file, loader);
    }

    /** Opens a file by its type. One of no known type is read as a case, which gives a finding if it is none. */
    public static void openFile(Path path) {
        Importer.of(path).ifPresentOrElse(importer -> importer.open(path), () -> openByType(path));
    }

    private static void openByType(Path path) {
        FileObject file = FileUtil.toFileObject(FileUtil.normalizeFile(path.toFile()));
        Optional<Openable> opener;
        try {
            opener = file == null || file.isFolder() || file.getMIMEType().equals("content/unknown")
                    ? Optional.empty()
                    : Optional.ofNullable(DataObject.find(file).getLookup().lookup(Openable.class));
        } catch (DataObjectNotFoundException gone) {
            opener = Optional.empty();
        }
        opener.ifPresentOrElse(Openable::open, () -> OpenCases.get().openOrTell(path));
    }

    @Override
    public void open() {
        Path path = FileUtil.toFile(getPrimaryFile()).toPath();
        EventQueue.invokeLater(() -> OpenCases.get().openOrTell(path));
    }

    @Override
    protected int associateLookup() {
        return 1;
    }
}
