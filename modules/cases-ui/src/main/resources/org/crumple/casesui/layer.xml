<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- The platform's commands act on the window that has the focus. Ours take their place, and act on the active case. -->
<filesystem>
  <folder name="Menu">
    <folder name="File">
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
    </folder>
    <folder name="Edit">
      <file name="org-openide-actions-UndoAction.shadow_hidden"/>
      <file name="org-openide-actions-RedoAction.shadow_hidden"/>
      <file name="org-openide-actions-DeleteAction.shadow_hidden"/>
    </folder>
  </folder>
  <folder name="Shortcuts">
    <file name="D-O.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-crumple-casesui-Open.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-S.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-crumple-casesui-Save.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="DS-S.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-crumple-casesui-SaveAs.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-W.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-crumple-casesui-Close.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-Z.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-crumple-casesui-Undo.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-Y.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-crumple-casesui-Redo.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="DS-Z.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-crumple-casesui-Redo.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
  </folder>
</filesystem>
