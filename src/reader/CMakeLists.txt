# Pixels to barcodes. It needs only the standard library and Highway.
# Only Highway's headers are used, so those of the building machine serve any target; simd/kernel.hpp says why.
find_path(GUARDBAR_HIGHWAY_INCLUDE_DIR hwy/highway.h NO_CMAKE_FIND_ROOT_PATH REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
if(WIN32 OR EMSCRIPTEN) # A browser's converter is in src/bindings/web.
  list(FILTER sources EXCLUDE REGEX "/system_converter.cpp$")
endif()
if(NOT WIN32)
  list(FILTER sources EXCLUDE REGEX "_windows.cpp$")
endif()
if(CMAKE_CROSSCOMPILING)
  # Without the headers that lie beside them, which are for the building machine.
  file(COPY ${GUARDBAR_HIGHWAY_INCLUDE_DIR}/hwy DESTINATION highway)
  set(GUARDBAR_HIGHWAY_INCLUDE_DIR ${CMAKE_CURRENT_BINARY_DIR}/highway)
endif()

function(add_reader_part name)
  guardbar_add_part(${name} SOURCES ${ARGN})
  guardbar_unity_by_folder(guardbar_${name} simd) # Highway has each file of simd include itself.
  target_include_directories(guardbar_${name} SYSTEM PRIVATE ${GUARDBAR_HIGHWAY_INCLUDE_DIR})
  # "Attainable" keeps the scalar kernels beside baseline vectors, for use_vectors(false). A browser is spared them.
  target_compile_definitions(guardbar_${name} PRIVATE
    $<IF:$<BOOL:${EMSCRIPTEN}>,HWY_COMPILE_ONLY_STATIC,HWY_COMPILE_ALL_ATTAINABLE>
    "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
endfunction()

# Takes the sources of some folders out of the reader's, into a part with its own level of optimization.
function(split_reader_part name folders optimization)
  set(own ${sources})
  list(FILTER own INCLUDE REGEX "/reader/(${folders})/")
  list(REMOVE_ITEM sources ${own})
  set(sources ${sources} PARENT_SCOPE)
  add_reader_part(${name} ${own})
  target_compile_options(guardbar_${name} PRIVATE ${optimization})
endfunction()

if(EMSCRIPTEN)
  # A page must load quickly, so only the folders that take most of the time are compiled for speed, and those
  # that take hardly any for size alone.
  split_reader_part(hot_reader "simd|image|locate|linear/fit|linear/runs" -O2)
  split_reader_part(cold_reader "content|judge|schedule|stream" -Oz)
endif()
add_reader_part(reader ${sources})

if(EMSCRIPTEN)
  target_link_libraries(guardbar_reader PRIVATE guardbar_hot_reader guardbar_cold_reader)
elseif(NOT WIN32)
  # It is a part of the C library, unless a libiconv's header stands before that one.
  find_package(Iconv REQUIRED)
  target_link_libraries(guardbar_reader PRIVATE Iconv::Iconv)
endif()
