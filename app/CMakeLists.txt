find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg PrintSupport LinguistTools)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Threads REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)

if(NOT MSVC)
  # The window spends its time in Qt and in core. Optimising its own code further only lengthens the build.
  string(REPLACE "-O2" "-O1" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "(^|/)main\\.cpp$")
add_library(gyradius_app STATIC ${sources})
set_target_properties(gyradius_app PROPERTIES AUTOMOC ON)
compile_in_units(gyradius_app "drawing|text|charts|report|problems|cli" "canvas|editor|panels|topic" "window|dialogs")
target_link_libraries(gyradius_app
  PUBLIC gyradius::core Qt6::Widgets
  PRIVATE Qt6::Charts Qt6::Svg Qt6::PrintSupport nlohmann_json::nlohmann_json Threads::Threads ${ZIP_LIBRARY})
target_include_directories(gyradius_app SYSTEM PRIVATE ${ZIP_INCLUDE_DIR})
target_precompile_headers(gyradius_app PRIVATE <QApplication> <QBoxLayout> <QDialog> <QEvent> <QLabel> <QLineEdit> <QMenu>
  <QMouseEvent> <QPainter> <QPainterPath> <QPushButton> <filesystem> <functional> <map> <optional> <span> <variant>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB bundled CONFIGURE_DEPENDS ${resources}/*.qss ${resources}/icons/*.svg ${resources}/examples/*.section ${resources}/practice/*.section
  ${resources}/docs/*.md)
qt_add_resources(gyradius_app bundled PREFIX / BASE ${resources} FILES ${bundled})
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_translations ${translations} OPTIONS -silent)
qt_add_resources(gyradius_app translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_translations})

add_executable(gyradius WIN32 main.cpp)
add_executable(gyradius-cli cli/main.cpp)
foreach(program gyradius gyradius-cli)
  target_link_libraries(${program} PRIVATE gyradius_app)
  target_compile_definitions(${program} PRIVATE GYRADIUS_VERSION="${PROJECT_VERSION}")
endforeach()
add_custom_target(programs DEPENDS gyradius gyradius-cli)
