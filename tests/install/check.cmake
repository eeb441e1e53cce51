# Installs the build in BUILD under a scratch prefix, and uses it from outside the checkout.
set(scratch ${BUILD}/install-test)
file(REMOVE_RECURSE ${scratch})
file(MAKE_DIRECTORY ${scratch})

function(run)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${scratch} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
  set(output "${output}" PARENT_SCOPE)
endfunction()

set(prefix ${scratch}/prefix)
if(CMAKE_HOST_WIN32)
  set(examples examples)
  set(expected bin/gyradius.exe bin/plugins/platforms/qwindows.dll bin/translations/qtbase_de.qm)
  # With MSYS2 off the path, a DLL that was not installed stops the program.
  set(cli ${CMAKE_COMMAND} -E env PATH=$ENV{SystemRoot}/System32 ${prefix}/bin/gyradius-cli.exe)
elseif(CMAKE_HOST_APPLE)
  set(contents Gyradius.app/Contents)
  set(examples ${contents}/Resources/examples)
  set(expected ${contents}/MacOS/gyradius ${contents}/Info.plist ${contents}/PlugIns/platforms/libqcocoa.dylib
      ${contents}/Resources/translations/qtbase_de.qm)
  set(cli ${prefix}/${contents}/MacOS/gyradius-cli)
else()
  set(examples share/gyradius/examples)
  set(expected bin/gyradius share/applications/gyradius.desktop share/mime/packages/gyradius.xml
      share/icons/hicolor/scalable/apps/gyradius.svg share/man/man1/gyradius.1 share/man/man1/gyradius-cli.1)
  set(cli ${prefix}/bin/gyradius-cli)
endif()

run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${prefix})
foreach(file IN LISTS expected)
  if(NOT EXISTS ${prefix}/${file})
    message(FATAL_ERROR "${file} is not installed")
  endif()
endforeach()

if(CMAKE_HOST_APPLE)
  # A library that the bundle lacks would be found in Homebrew here, and on no user's machine.
  file(GLOB plugins ${prefix}/${contents}/PlugIns/*/*.dylib)
  file(GET_RUNTIME_DEPENDENCIES RESOLVED_DEPENDENCIES_VAR libraries PRE_EXCLUDE_REGEXES "^/usr/lib/" "^/System/"
    EXECUTABLES ${prefix}/${contents}/MacOS/gyradius ${cli} MODULES ${plugins} BUNDLE_EXECUTABLE ${cli}
    UNRESOLVED_DEPENDENCIES_VAR missing CONFLICTING_DEPENDENCIES_PREFIX twice)
  foreach(name IN LISTS twice_FILENAMES)
    list(APPEND libraries ${twice_${name}})
  endforeach()
  list(FILTER libraries EXCLUDE REGEX "/Gyradius\\.app/")
  # A plugin's @rpath includes the program's, which CMake does not know.
  foreach(name IN LISTS missing)
    string(REPLACE "@rpath" "${prefix}/${contents}/Frameworks" path ${name})
    if(NOT EXISTS ${path})
      list(APPEND libraries ${name})
    endif()
  endforeach()
  if(libraries)
    message(FATAL_ERROR "The bundle lacks ${libraries}")
  endif()
endif()

run(${cli} export ${prefix}/${examples}/bracket.section -o bracket.dxf)
run(${cli} report bracket.dxf -o bracket.pdf --lang de)
run(pdftotext bracket.pdf -)
if(NOT output MATCHES "Schwerpunkt" OR NOT output MATCHES "54,79")
  message(FATAL_ERROR "The installed program's report lacks its translation or its result")
endif()

file(STRINGS ${BUILD}/CMakeCache.txt generator REGEX "^CMAKE_GENERATOR:")
string(REGEX REPLACE "^.*=" "" generator "${generator}")
run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B consumer -G ${generator} -DCMAKE_PREFIX_PATH=${prefix})
run(${CMAKE_COMMAND} --build consumer)
run(${scratch}/consumer/consumer)
