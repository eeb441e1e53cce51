include(${CMAKE_CURRENT_LIST_DIR}/self-contained.cmake)

# The bundle is put together at install time, so that the build folder has the same layout on every system.
set(macos ${CMAKE_CURRENT_LIST_DIR}/macos)
set(contents Gyradius.app/Contents)
set(identifier org.gyradius.Gyradius)
set(oldest_macos ${CMAKE_OSX_DEPLOYMENT_TARGET})
if(NOT oldest_macos)
  execute_process(COMMAND sw_vers -productVersion OUTPUT_VARIABLE oldest_macos OUTPUT_STRIP_TRAILING_WHITESPACE)
endif()
configure_file(${macos}/Info.plist.in Info.plist @ONLY)
set_target_properties(gyradius gyradius-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)

install(TARGETS gyradius gyradius-cli DESTINATION ${contents}/MacOS)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/Info.plist DESTINATION ${contents})
install(FILES ${macos}/gyradius.icns ${macos}/qt.conf copyright DESTINATION ${contents}/Resources)
install(DIRECTORY ../examples ../docs DESTINATION ${contents}/Resources)
install_fonts(${contents}/Resources/fonts ${PROJECT_BINARY_DIR}/Resources/fonts)
install_qt_translations(${contents}/Resources/translations)
# Left to choose, macdeployqt omits the offscreen plugin, which gyradius-cli paints with, and cannot resolve the
# frameworks that Homebrew's plugins need. It does resolve them for plugins that are already in the bundle.
install_qt_plugins(${contents}/PlugIns .dylib platforms/libqcocoa platforms/libqoffscreen styles/libqmacstyle
  iconengines/libqsvgicon imageformats/libqsvg imageformats/libqgif imageformats/libqjpeg imageformats/libqtiff
  imageformats/libqwebp)

install(CODE "set(macdeployqt [[$<TARGET_FILE:Qt6::macdeployqt>]])")
install(SCRIPT ${macos}/deploy.cmake)

set(CPACK_GENERATOR DragNDrop)
set(CPACK_PACKAGE_FILE_NAME gyradius-${PROJECT_VERSION}-macos-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_DMG_VOLUME_NAME Gyradius)
