# The three kinds of target that guardbar is made of, and the settings that they share.

function(guardbar_configure target)
  target_compile_features(${target} PRIVATE cxx_std_20)
  set_target_properties(${target} PROPERTIES
    CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
  target_include_directories(${target} PRIVATE ${guardbar_SOURCE_DIR}/include ${guardbar_SOURCE_DIR}/src)
  target_compile_definitions(${target} PRIVATE GUARDBAR_VERSION="${guardbar_VERSION}")
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
    -fno-math-errno -fno-semantic-interposition $<$<BOOL:${GUARDBAR_WERROR}>:-Werror>)
  # GCC 12 sees overlapping copies in plain std::string code at -O3 (its bug 105329).
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  if(GUARDBAR_OPTIMIZE_ONLY AND NOT target MATCHES "${GUARDBAR_OPTIMIZE_ONLY}")
    target_compile_options(${target} PRIVATE -O0)
  endif()
endfunction()

# A part of the library: the .cpp files of the calling folder, and the libraries that they need.
function(guardbar_add_part name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(guardbar_${name} OBJECT ${sources})
  guardbar_configure(guardbar_${name})
  target_link_libraries(guardbar_${name} PRIVATE ${arg_LIBRARIES})
  target_sources(guardbar PRIVATE $<TARGET_OBJECTS:guardbar_${name}>)
  target_link_libraries(guardbar PRIVATE ${arg_LIBRARIES})
endfunction()

add_custom_target(guardbar_plugins)

# A plug-in, lib/guardbar/<name>.so, which keeps slow-loading libraries out of start-up.
# See src/support/plugin.hpp.
function(guardbar_add_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_library(guardbar_plugin_${name} MODULE ${arg_SOURCES})
  guardbar_configure(guardbar_plugin_${name})
  target_link_libraries(guardbar_plugin_${name} PRIVATE guardbar ${arg_LIBRARIES})
  set_target_properties(guardbar_plugin_${name} PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${guardbar_BINARY_DIR}/lib/guardbar
    INSTALL_RPATH "$ORIGIN/.." BUILD_WITH_INSTALL_RPATH ON)
  add_dependencies(guardbar_plugins guardbar_plugin_${name})
  install(TARGETS guardbar_plugin_${name} LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/guardbar COMPONENT library)
endfunction()
