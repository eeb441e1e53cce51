# Runs at install time: copies Qt and the other libraries into the bundle, and signs it.
set(bundle "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/Gyradius.app")
cmake_path(ABSOLUTE_PATH bundle)
set(cli ${bundle}/Contents/MacOS/gyradius-cli)
execute_process(COMMAND ${macdeployqt} ${bundle} -no-plugins -executable=${cli} COMMAND_ERROR_IS_FATAL ANY)

# Changing a library's paths voids its signature, and Apple silicon runs no unsigned code. Inner code is signed first.
file(GLOB inner ${bundle}/Contents/Frameworks/* ${bundle}/Contents/PlugIns/*/*.dylib)
foreach(code IN LISTS inner cli bundle)
  execute_process(COMMAND codesign --force --sign - ${code} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
execute_process(COMMAND codesign --verify --deep --strict ${bundle} COMMAND_ERROR_IS_FATAL ANY)
