# Installs the build in BUILD under a scratch prefix, and uses it from outside the checkout.
set(scratch ${BUILD}/install-test)
file(REMOVE_RECURSE ${scratch})
file(MAKE_DIRECTORY ${scratch})

function(run)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${scratch} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
  set(output "${output}" PARENT_SCOPE)
endfunction()

run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${scratch}/prefix)
foreach(file bin/gyradius share/applications/gyradius.desktop share/mime/packages/gyradius.xml
        share/icons/hicolor/scalable/apps/gyradius.svg share/man/man1/gyradius.1 share/man/man1/gyradius-cli.1)
  if(NOT EXISTS ${scratch}/prefix/${file})
    message(FATAL_ERROR "${file} is not installed")
  endif()
endforeach()

run(prefix/bin/gyradius-cli export prefix/share/gyradius/examples/bracket.section -o bracket.dxf)
run(prefix/bin/gyradius-cli report bracket.dxf -o bracket.pdf --lang de)
run(pdftotext bracket.pdf -)
if(NOT output MATCHES "Schwerpunkt" OR NOT output MATCHES "54,79")
  message(FATAL_ERROR "The installed program's report lacks its translation or its result")
endif()

run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B consumer -DCMAKE_PREFIX_PATH=${scratch}/prefix)
run(${CMAKE_COMMAND} --build consumer)
run(consumer/consumer)
