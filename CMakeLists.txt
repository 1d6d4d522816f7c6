cmake_minimum_required(VERSION 3.25)
project(guardbar VERSION 0.1.0 DESCRIPTION "Reads and draws linear barcodes" LANGUAGES CXX)

option(GUARDBAR_BUILD_PROGRAM "Build the guardbar program" ${PROJECT_IS_TOP_LEVEL})
option(GUARDBAR_BUILD_PYTHON "Build the Python module" OFF)
option(GUARDBAR_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(GUARDBAR_BUILD_TOOLS "Build the measuring tools" OFF)
option(GUARDBAR_BUILD_FUZZERS "Build the libFuzzer targets" OFF)
option(GUARDBAR_WERROR "Treat compiler warnings as errors" OFF)
set(GUARDBAR_OPTIMIZE_ONLY "" CACHE STRING "A regular expression; other targets are compiled without optimization")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Targets.cmake)
include(cmake/OpenCVModules.cmake)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
guardbar_find_opencv(core imgproc)

add_library(guardbar SHARED)
target_compile_features(guardbar PUBLIC cxx_std_20)
target_include_directories(guardbar PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(guardbar PROPERTIES
  SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
# Calls within the library bind when it is linked, which shortens start-up.
target_link_options(guardbar PRIVATE LINKER:-Bsymbolic-functions LINKER:--as-needed)

# Each folder of src/ with a CMakeLists.txt is one part of the library, but for the program.
file(GLOB parts CONFIGURE_DEPENDS src/*/CMakeLists.txt src/*/*/CMakeLists.txt)
list(FILTER parts EXCLUDE REGEX "/src/cli/CMakeLists.txt$")
if(NOT GUARDBAR_BUILD_PROGRAM)
  # Only the program opens cameras and windows, whose libraries are many.
  list(FILTER parts EXCLUDE REGEX "/src/input/video/CMakeLists.txt$")
endif()
foreach(part IN LISTS parts)
  cmake_path(GET part PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()

# For a project that includes this one: whatever links the library has its plug-ins built too.
add_library(guardbar_with_plugins INTERFACE)
target_link_libraries(guardbar_with_plugins INTERFACE guardbar)
add_dependencies(guardbar_with_plugins guardbar_plugins)
add_library(guardbar::guardbar ALIAS guardbar_with_plugins)

if(GUARDBAR_BUILD_PROGRAM)
  add_subdirectory(src/cli)
endif()
if(GUARDBAR_BUILD_PYTHON)
  add_subdirectory(python)
endif()
if(GUARDBAR_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(GUARDBAR_BUILD_FUZZERS)
  add_subdirectory(tests/fuzz)
endif()
if(GUARDBAR_BUILD_TOOLS)
  add_subdirectory(tools)
endif()
add_subdirectory(packaging)
