# What the Windows and macOS packages share: they bring their own Qt and fonts.
set(GYRADIUS_FONTS "" CACHE PATH "The folder of fonts to package, as resources/packaging/collect-fonts fills it")

find_package(Qt6 REQUIRED COMPONENTS Core)
get_target_property(qmake Qt6::qmake LOCATION)
foreach(folder BINS PLUGINS TRANSLATIONS)
  execute_process(COMMAND ${qmake} -query QT_INSTALL_${folder} OUTPUT_VARIABLE qt_${folder}
    OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
endforeach()

# Homebrew's files are symbolic links, which install() would copy as links.
function(install_resolved destination)
  foreach(path IN LISTS ARGN)
    file(REAL_PATH ${path} real)
    install(FILES ${real} DESTINATION ${destination})
  endforeach()
endfunction()

# Each argument after the suffix is a plugin, as type/name.
function(install_qt_plugins destination suffix)
  foreach(plugin IN LISTS ARGN)
    cmake_path(GET plugin PARENT_PATH type)
    install_resolved(${destination}/${type} ${qt_PLUGINS}/${plugin}${suffix})
  endforeach()
endfunction()

# The programs load qtbase_*.qm, a name that windeployqt does not keep. macdeployqt copies no translations.
function(install_qt_translations destination)
  install_resolved(${destination} ${qt_TRANSLATIONS}/qtbase_de.qm ${qt_TRANSLATIONS}/qtbase_es.qm)
endfunction()

# The copy in the build folder is for the tests, and for programs that are run without being installed.
function(install_fonts destination build_folder)
  file(REAL_PATH "${GYRADIUS_FONTS}" fonts BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
  file(GLOB found ${fonts}/*.ttf ${fonts}/*.otf)
  if(GYRADIUS_FONTS AND found)
    file(COPY ${fonts}/ DESTINATION ${build_folder})
    install(DIRECTORY ${fonts}/ DESTINATION ${destination})
  else()
    message(WARNING "GYRADIUS_FONTS names no folder of fonts, so the package will have none.")
  endif()
endfunction()

set(CPACK_PACKAGE_NAME Gyradius)
set(CPACK_PACKAGE_VENDOR Gyradius)
set(CPACK_VERBATIM_VARIABLES ON)
# The C++ library is left out: it is of no use without the compiler and the libraries that it was built with.
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} Unspecified /)
