DeleteRegKey SHCTX "Software\Classes\Gyradius.Section"
# Another program may have taken the extension since.
ReadRegStr $0 SHCTX "Software\Classes\.section" ""
StrCmp $0 "Gyradius.Section" 0 extension_is_not_ours
  DeleteRegValue SHCTX "Software\Classes\.section" ""
  DeleteRegKey /ifempty SHCTX "Software\Classes\.section"
extension_is_not_ours:
System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
