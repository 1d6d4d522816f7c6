guardbar_add_part(render PARTS numbers platform reader)

find_library(GUARDBAR_ZINT_LIBRARY zint)
find_path(GUARDBAR_ZINT_INCLUDE_DIR zint.h)
guardbar_optional_plugin(zint OPTION ZINT FOR "drawing formats other than UPC and EAN" NEEDS zint
  PACKAGES libzint-dev FOUND GUARDBAR_ZINT_LIBRARY GUARDBAR_ZINT_INCLUDE_DIR)
if(build_zint)
  guardbar_add_plugin(zint SOURCES zint/zint_encode.cpp LIBRARIES ${GUARDBAR_ZINT_LIBRARY})
  target_include_directories(guardbar_plugin_zint SYSTEM PRIVATE ${GUARDBAR_ZINT_INCLUDE_DIR})
endif()
