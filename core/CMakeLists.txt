find_package(nlohmann_json 3.11 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_path(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
if(NOT WIN32)
  find_package(Iconv REQUIRED)
endif()

file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *.cpp)
if(GYRADIUS_STAND_INS)
  list(FILTER sources EXCLUDE REGEX "^algebra/|^files/dxf/writer")
else()
  find_library(DXFLIB_LIBRARY dxflib REQUIRED)
  find_library(GINAC_LIBRARY ginac REQUIRED)
  find_library(CLN_LIBRARY cln REQUIRED)
  find_path(GINAC_INCLUDE_DIR ginac/ginac.h REQUIRED)
  find_path(DXFLIB_INCLUDE_DIR dxflib/dl_dxf.h REQUIRED)
endif()
add_library(gyradius_core STATIC ${sources})
compile_in_units(gyradius_core "files" "geometry|support|diagnostics|units|formula|shapes|model|area|results|library" "edits|sizing|problems" "sketch" "topics"
  "torsion|topics/torsion" "working" "algebra")
# The macros of windows.h must not reach other sources.
set_source_files_properties(files/text/code_page.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(gyradius::core ALIAS gyradius_core)
set_target_properties(gyradius_core PROPERTIES EXPORT_NAME core)
target_compile_features(gyradius_core PUBLIC cxx_std_20)
target_include_directories(gyradius_core
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(gyradius_core SYSTEM
  PRIVATE ${FAST_FLOAT_INCLUDE_DIR} ${DXFLIB_INCLUDE_DIR} ${GINAC_INCLUDE_DIR} ${UTF8PROC_INCLUDE_DIR} ${Iconv_INCLUDE_DIRS})
target_link_libraries(gyradius_core
  PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> $<BUILD_INTERFACE:Eigen3::Eigen> ${DXFLIB_LIBRARY}
          ${GINAC_LIBRARY} ${CLN_LIBRARY} ${UTF8PROC_LIBRARY} ${Iconv_LIBRARIES} ${CMAKE_THREAD_LIBS_INIT})
if(NOT MSVC)
  # Nothing reads errno, and without it a square root is one instruction.
  target_compile_options(gyradius_core PRIVATE -fno-math-errno $<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
  # GCC keeps the eight nodes of a panel in registers only where it has unrolled the loops over them.
  set_source_files_properties(topics/torsion/kernel.cpp topics/torsion/multipole.cpp
    PROPERTIES COMPILE_OPTIONS "-ffp-contract=fast;$<$<CXX_COMPILER_ID:GNU>:-fpeel-loops>")
endif()
