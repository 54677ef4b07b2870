# Which requests the copy of apnum in LIBDIR, of version VERSION, answers.
cmake_minimum_required(VERSION 3.19)
project(versions LANGUAGES NONE)

function(expect found)
  find_package(apnum ${ARGN} QUIET PATHS "${LIBDIR}/cmake/apnum" NO_DEFAULT_PATH)
  if(NOT apnum_FOUND EQUAL found)
    message(SEND_ERROR "find_package(apnum ${ARGN}) gave ${apnum_FOUND}")
  endif()
endfunction()

foreach(request "" 0.0.1 ${VERSION} "${VERSION};EXACT" 0.0.1...${VERSION} 0.0.1...<99 ${VERSION}...<99 ${VERSION}...${VERSION})
  expect(1 ${request})
endforeach()
foreach(request 99 "0.0.1;EXACT" 0.0.1...<0.1 0.0.1...<${VERSION} 0.0.1...0.0.9 98...99)
  expect(0 ${request})
endforeach()
