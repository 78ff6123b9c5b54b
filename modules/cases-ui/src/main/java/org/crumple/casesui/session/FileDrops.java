package org.crumple.casesui.session;

import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.TransferHandler;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.ExternalDropHandler;
import org.openide.windows.WindowManager;

/** Opens the files that are dropped on the window. The platform asks this service about its middle area alone. */
@ServiceProvider(service = ExternalDropHandler.class)
public final class FileDrops extends ExternalDropHandler {
    /** Lets the rest of the window take files too. */
    static void install() {
        ((JFrame) WindowManager.getDefault().getMainWindow()).setTransferHandler(new TransferHandler() {
            @Override
            public boolean canImport(TransferSupport drop) {
                // After a move, a file manager would delete the file.
                boolean copied = drop.isDrop() && (drop.getSourceDropActions() & COPY) != 0;
                if (copied) {
                    drop.setDropAction(COPY);
                }
                return copied && drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
            }

            @Override
            public boolean importData(TransferSupport drop) {
                return open(drop.getTransferable());
            }
        });
    }

    @Override
    public boolean canDrop(DropTargetDragEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean canDrop(DropTargetDropEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean handleDrop(DropTargetDropEvent event) {
        event.acceptDrop(DnDConstants.ACTION_COPY);
        return open(event.getTransferable());
    }

    /** A dialog must wait until the drag has ended. */
    private static boolean open(Transferable dropped) {
        try {
            List<?> files = (List<?>) dropped.getTransferData(DataFlavor.javaFileListFlavor);
            EventQueue.invokeLater(() -> files.forEach(file -> open((File) file)));
            return !files.isEmpty();
        } catch (UnsupportedFlavorException | IOException _) {
            return false;
        }
    }

    @Messages({"# {0} - the file", "unusableName={0} cannot be opened under that name. Rename it."})
    private static void open(File file) {
        try {
            CaseDataObject.openFile(file.toPath());
        } catch (InvalidPathException _) {
            Prompts.tell(Bundle.unusableName(file));
        }
    }
}
