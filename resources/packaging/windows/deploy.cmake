# Runs at install time, and puts every DLL that the programs need beside them.
set(bin "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/bin")
cmake_path(ABSOLUTE_PATH bin)
execute_process(COMMAND ${windeployqt} --plugindir ${bin}/plugins --skip-plugin-types generic,networkinformation,tls
  --no-translations --no-compiler-runtime --no-system-d3d-compiler --no-opengl-sw ${bin}/gyradius.exe ${bin}/gyradius-cli.exe
  COMMAND_ERROR_IS_FATAL ANY)

# windeployqt copies only Qt itself. file(GET_RUNTIME_DEPENDENCIES) would look in System32 before dll_folders, and so
# take for a part of Windows any DLL that some other program has left there.
file(GLOB_RECURSE unread ${bin}/*.exe ${bin}/*.dll)
while(unread)
  list(POP_FRONT unread binary)
  execute_process(COMMAND ${objdump} -p ${binary} OUTPUT_VARIABLE headers COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "DLL Name: [^\r\n]+" imports "${headers}")
  list(TRANSFORM imports REPLACE "DLL Name: " "")
  foreach(dll IN LISTS imports)
    foreach(folder IN LISTS dll_folders)
      if(EXISTS ${folder}/${dll} AND NOT EXISTS ${bin}/${dll})
        file(COPY ${folder}/${dll} DESTINATION ${bin})
        list(APPEND unread ${bin}/${dll})
      endif()
    endforeach()
  endforeach()
endwhile()
