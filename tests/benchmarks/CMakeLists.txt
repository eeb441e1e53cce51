find_package(benchmark REQUIRED)

add_executable(core_benchmark core_benchmark.cpp workloads.cpp)
target_link_libraries(core_benchmark PRIVATE test_support benchmark::benchmark)

if(GYRADIUS_PEERS)
  # OpenCASCADE's own CMake package asks for all its modules, and Debian ships them apart.
  find_path(OCCT_INCLUDE_DIR BRepGProp.hxx PATH_SUFFIXES opencascade REQUIRED)
  target_sources(core_benchmark PRIVATE peers/clipper.cpp peers/opencascade.cpp)
  target_include_directories(core_benchmark SYSTEM PRIVATE ${OCCT_INCLUDE_DIR})
  target_compile_definitions(core_benchmark PRIVATE GYRADIUS_PEERS)
  target_link_libraries(core_benchmark PRIVATE ${CLIPPER_LIBRARY} TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKTopAlgo TKBO)
endif()

if(GYRADIUS_APP)
  add_executable(window_benchmark window_benchmark.cpp workloads.cpp)
  target_link_libraries(window_benchmark PRIVATE gyradius_app test_support Qt6::Test)
endif()
