# Plug-ins keep slow-loading libraries out of start-up, and let a build do without them.
# See src/platform/plugin.hpp.

add_custom_target(guardbar_plugins)
set(guardbar_plugin_build_folder ${guardbar_BINARY_DIR}/lib/guardbar)

# Has a MODULE target built as lib/guardbar/<name>.so.
function(guardbar_make_plugin target name)
  guardbar_configure(${target})
  guardbar_export_only(${target} ${guardbar_SOURCE_DIR}/cmake/plugin.map)
  set_target_properties(${target} PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${guardbar_plugin_build_folder})
endfunction()

# A plug-in of the library and the program. It cannot call into whatever loads it, so it links the PARTS that it needs.
function(guardbar_add_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PARTS;LIBRARIES")
  set(target guardbar_plugin_${name})
  add_library(${target} MODULE ${arg_SOURCES})
  guardbar_make_plugin(${target} ${name})
  list(TRANSFORM arg_PARTS PREPEND guardbar_)
  target_link_libraries(${target} PRIVATE ${arg_PARTS} ${arg_LIBRARIES})
  add_dependencies(guardbar_plugins ${target})
  install(TARGETS ${target} LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/guardbar COMPONENT library)
  if(GUARDBAR_BUILD_PYTHON)
    install(TARGETS ${target} LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/guardbar COMPONENT python EXCLUDE_FROM_ALL)
  endif()
endfunction()

# Decides whether an optional plug-in is built, and sets `build_<name>`. It is, if GUARDBAR_WITH_<OPTION> is on
# and each variable of FOUND is true. Otherwise configuring says so, and so does any later use of it.
#   FOR       the feature, as the subject of "needs"
#   NEEDS     the library, by its own name
#   PACKAGES  what to install on Debian
function(guardbar_optional_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "OPTION;FOR;NEEDS;PACKAGES" "FOUND")
  set(switch GUARDBAR_WITH_${arg_OPTION})
  option(${switch} "Use ${arg_NEEDS}, if it is found, for ${arg_FOR}" ON)
  set(remedy "")
  foreach(found IN LISTS arg_FOUND)
    if(NOT ${found})
      set(remedy "install ${arg_PACKAGES} and build it again")
    endif()
  endforeach()
  if(NOT ${switch})
    set(remedy "install ${arg_PACKAGES} and build it with -D${switch}=ON")
  endif()
  if(remedy STREQUAL "")
    set(build_${name} TRUE PARENT_SCOPE)
    return()
  endif()
  set(build_${name} FALSE PARENT_SCOPE)
  set(reason "${arg_FOR} needs ${arg_NEEDS}, which this guardbar was built without; ${remedy}")
  message(STATUS "Left out: ${reason}")
  set_property(GLOBAL APPEND_STRING PROPERTY guardbar_left_out
    "    if (plugin == \"${name}\")\n        return \"${reason}\";\n")
endfunction()

# Tells a target that links the parts where its plug-ins are: in the build folder as seen from BUILT_IN, and once
# installed, in the folder INSTALLED as seen from the target. It must be called after all plug-ins are added.
function(guardbar_find_plugins target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "BUILT_IN;INSTALLED" "")
  file(RELATIVE_PATH folders ${arg_BUILT_IN} ${guardbar_plugin_build_folder})
  # A folder within the target's own comes first, so that nothing which lies beside a build or a package is loaded.
  if(arg_INSTALLED MATCHES "^\\.\\./")
    list(APPEND folders ${arg_INSTALLED})
  else()
    list(PREPEND folders ${arg_INSTALLED})
  endif()
  list(REMOVE_DUPLICATES folders)
  list(JOIN folders "\", \"" folders)
  get_property(left_out GLOBAL PROPERTY guardbar_left_out)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${target}_plugin_setup.cpp)
  configure_file(${guardbar_SOURCE_DIR}/cmake/plugin_setup.cpp.in ${source} @ONLY)

  # As an object it reaches each program whole, wherever the parts stand on the linker's command line.
  add_library(${target}_plugin_setup OBJECT ${source})
  guardbar_configure(${target}_plugin_setup)
  get_target_property(type ${target} TYPE)
  if(type STREQUAL "STATIC_LIBRARY")
    target_link_libraries(${target} INTERFACE $<TARGET_OBJECTS:${target}_plugin_setup>)
    target_link_options(${target} INTERFACE LINKER:--as-needed)
  else()
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:${target}_plugin_setup>)
    target_link_options(${target} PRIVATE LINKER:--as-needed)
  endif()
  add_dependencies(${target} ${target}_plugin_setup guardbar_plugins)
endfunction()
