WriteRegStr SHCTX "Software\Classes\Gyradius.Section" "" "Gyradius section"
WriteRegStr SHCTX "Software\Classes\Gyradius.Section\DefaultIcon" "" "$INSTDIR\bin\gyradius.exe,0"
WriteRegStr SHCTX "Software\Classes\Gyradius.Section\shell\open\command" "" '"$INSTDIR\bin\gyradius.exe" "%1"'
WriteRegStr SHCTX "Software\Classes\.section" "" "Gyradius.Section"
# SHCNE_ASSOCCHANGED, so that Explorer reads the file types again.
System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
