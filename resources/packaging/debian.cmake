# The programs carry their examples, manual and translations within them. These copies are for the command line.
set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS gyradius gyradius-cli)
install(DIRECTORY ../examples DESTINATION ${share}/gyradius)
install(DIRECTORY ../docs/ TYPE DOC)
install(FILES copyright TYPE DOC)
install(FILES gyradius.desktop DESTINATION ${share}/applications)
install(FILES gyradius.xml DESTINATION ${share}/mime/packages)
install(FILES ../icons/gyradius.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES gyradius.1 gyradius-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "Gyradius maintainers")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Gives the area, centroid, second moments, principal axes and Mohr circle of\na drawn section, with the working, as a live view and as a PDF report.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see. Debian 12 has the SVG plugins in libqt6svg6, and 13 apart.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.5), qt6-translations-l10n, \
fonts-inter, fonts-liberation2, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, qt6-image-formats-plugins")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libdxflib-dev, libginac-dev, libutf8proc-dev")
