cmake_minimum_required(VERSION 3.15)
project(square LANGUAGES CXX)

find_package(apnum CONFIG REQUIRED)
add_executable(square square.cpp)
target_compile_features(square PRIVATE cxx_std_11)
target_link_libraries(square PRIVATE apnum::apnum)
