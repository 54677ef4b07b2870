# For FetchContent and add_subdirectory: has cargo build the library, and defines the same targets
# as an installed copy does. To install apnum, use `make install`.
cmake_minimum_required(VERSION 3.14)
project(apnum LANGUAGES NONE)

find_program(APNUM_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin")
if(NOT APNUM_CARGO)
  message(FATAL_ERROR "Building apnum needs Rust's cargo.")
endif()

set(built "${CMAKE_CURRENT_BINARY_DIR}/cargo/release")
add_custom_target(apnum_cargo ALL
  COMMAND "${APNUM_CARGO}" build --release --locked --lib --no-default-features
          --target-dir "${CMAKE_CURRENT_BINARY_DIR}/cargo"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  BYPRODUCTS "${built}/libapnum.so" "${built}/libapnum.a"
  USES_TERMINAL VERBATIM)

# Not part of ALL, so that only those who link the static library need its tools.
set(sealed "${CMAKE_CURRENT_BINARY_DIR}/libapnum.a")
add_custom_command(OUTPUT "${sealed}"
  COMMAND sh packaging/seal "${built}/libapnum.a" "${sealed}"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  DEPENDS "${built}/libapnum.a" packaging/seal
  VERBATIM)
add_custom_target(apnum_seal DEPENDS "${sealed}")
add_dependencies(apnum_seal apnum_cargo)

add_library(apnum::apnum SHARED IMPORTED GLOBAL)
set_target_properties(apnum::apnum PROPERTIES IMPORTED_LOCATION "${built}/libapnum.so" IMPORTED_NO_SONAME TRUE)
add_dependencies(apnum::apnum apnum_cargo)

add_library(apnum::static STATIC IMPORTED GLOBAL)
set_target_properties(apnum::static PROPERTIES IMPORTED_LOCATION "${sealed}" INTERFACE_LINK_LIBRARIES "pthread;dl;m")
add_dependencies(apnum::static apnum_seal)

foreach(library apnum::apnum apnum::static)
  target_include_directories(${library} INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/include")
endforeach()

add_library(apnum::compat INTERFACE IMPORTED GLOBAL)
target_include_directories(apnum::compat INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/include/apnum/compat")
