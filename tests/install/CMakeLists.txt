# Another project, which knows Gyradius only as it is installed.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)
find_package(gyradius 0.1 REQUIRED)
add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE gyradius::core)
