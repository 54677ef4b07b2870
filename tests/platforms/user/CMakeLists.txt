# A C project that uses an installed copy of apnum.
cmake_minimum_required(VERSION 3.14)
project(user LANGUAGES C)

find_package(apnum 0.1 REQUIRED)
foreach(library apnum static)
  add_executable(with_${library} ../../../examples/calculator.c)
  target_link_libraries(with_${library} apnum::${library})
endforeach()

foreach(library gmp gmp_static)
  add_executable(with_${library} ../../../c_tests/gmp/handler.c)
  target_link_libraries(with_${library} apnum::${library})
endforeach()
