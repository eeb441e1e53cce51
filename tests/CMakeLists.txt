find_package(GTest REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_library(CLIPPER_LIBRARY polyclipping REQUIRED)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support})
set_target_properties(test_support PROPERTIES UNITY_BUILD ${GYRADIUS_UNITY})
target_link_libraries(test_support PUBLIC gyradius::core nlohmann_json::nlohmann_json ${CLIPPER_LIBRARY})

# Tests find their data from the project's root, which keeps its path out of the objects that ccache shares.
function(add_suite name folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${name} ${sources})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ${GYRADIUS_UNITY} UNITY_BUILD_BATCH_SIZE 12)
  target_link_libraries(${name} PRIVATE test_support GTest::gtest ${ARGN})
  if(NOT MSVC)
    target_compile_options(${name} PRIVATE -O0)
  endif()
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1 WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()

add_suite(core_tests core GTest::gtest_main)
add_subdirectory(fuzz)
add_test(NAME structure COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/structure/check)

if(GYRADIUS_APP)
  find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport Test)
  add_suite(app_tests app gyradius_app Qt6::PrintSupport Qt6::Test ${ZIP_LIBRARY})
  target_precompile_headers(app_tests PRIVATE <QApplication> <QDialog> <QMainWindow> <QPainter> <QTest> <gtest/gtest.h>)

  find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
  add_test(NAME translations COMMAND ${CMAKE_COMMAND} -E env LUPDATE=$<TARGET_FILE:Qt6::lupdate> ${CMAKE_CURRENT_SOURCE_DIR}/translations/check)
  add_test(NAME install COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/install/check.cmake)
endif()

if(GYRADIUS_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
