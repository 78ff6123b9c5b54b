<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Hides what the platform offers to programmers, and sets out the menus, the toolbar and the windows. -->
<filesystem>
  <folder name="Menu">
    <file name="GoTo_hidden"/>
    <file name="Tools_hidden"/>
    <folder name="File">
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
      <file name="Separator3.instance_hidden"/>
    </folder>
    <folder name="Edit">
      <file name="org-openide-actions-CutAction.shadow_hidden"/>
      <file name="org-openide-actions-CopyAction.shadow_hidden"/>
      <file name="org-openide-actions-PasteAction.shadow_hidden"/>
      <file name="org-openide-actions-FindAction.shadow_hidden"/>
      <file name="org-openide-actions-ReplaceAction.shadow_hidden"/>
      <file name="Options.shadow">
        <attr name="originalFile" stringvalue="Actions/Window/org-netbeans-modules-options-OptionsWindowAction.instance"/>
        <attr name="position" intvalue="3000"/>
      </file>
    </folder>
    <folder name="View">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="ShowEditorOnlyAction.shadow_hidden"/>
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"/>
      <file name="org-netbeans-core-windows-actions-ToolbarsListAction.shadow_hidden"/>
    </folder>
    <folder name="Run">
      <attr name="displayName" bundlevalue="org.crumple.branding.Bundle#runMenu"/>
      <attr name="position" intvalue="500"/>
    </folder>
    <folder name="Window">
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
      <file name="ConfigureWindow_hidden"/>
      <file name="Separator4.instance_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="CloseWindowAction.shadow_hidden"/>
      <file name="CloseAllDocumentsAction.shadow_hidden"/>
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
    </folder>
    <folder name="Help">
      <file name="org-netbeans-core-actions-AboutAction.shadow_hidden"/>
      <file name="Log.shadow">
        <attr name="originalFile" stringvalue="Actions/View/org-netbeans-core-actions-LogAction.instance"/>
        <attr name="position" intvalue="400"/>
      </file>
    </folder>
  </folder>

  <folder name="LookAndFeel">
    <file name="FlatLaf.properties" url="FlatLaf.properties"/>
  </folder>

  <folder name="Shortcuts">
    <file name="AS-Y.shadow_hidden"/>
    <file name="SO-S.shadow_hidden"/>
    <file name="D-I.shadow_hidden"/>
  </folder>

  <folder name="Toolbars">
    <file name="Clipboard_hidden"/>
    <file name="File_hidden"/>
    <file name="Memory_hidden"/>
    <file name="UndoRedo_hidden"/>
    <file name="Standard.xml" url="toolbars.xml">
      <attr name="weight" intvalue="100"/>
      <attr name="displayName" bundlevalue="org.crumple.branding.Bundle#toolbarLayout"/>
    </file>
    <folder name="Main">
      <attr name="displayName" bundlevalue="org.crumple.branding.Bundle#mainToolbar"/>
      <attr name="position" intvalue="50"/>
      <file name="BeforeUndo.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JToolBar$Separator"/>
        <attr name="position" intvalue="350"/>
      </file>
      <file name="BeforeRun.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JToolBar$Separator"/>
        <attr name="position" intvalue="600"/>
      </file>
    </folder>
  </folder>

  <folder name="OptionsDialog">
    <file name="Advanced.instance_hidden"/>
    <file name="Appearance.instance_hidden"/>
    <file name="General.instance_hidden"/>
    <file name="Keymaps.instance_hidden"/>
  </folder>
  <file name="OptionsExport_hidden"/>

  <folder name="Windows2">
    <file name="WindowManager.wswmgr" url="WindowManager.wswmgr">
      <attr name="weight" intvalue="100"/>
    </file>
    <folder name="Modes">
      <folder name="properties">
        <file name="properties.wstcref_hidden"/>
      </folder>
      <file name="explorer.wsmode" url="explorer.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="properties.wsmode" url="properties.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="plots.wsmode" url="plots.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="output.wsmode" url="output.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
    </folder>
  </folder>
</filesystem>
