guardbar_add_part(render)

find_library(GUARDBAR_ZINT_LIBRARY zint REQUIRED)
find_path(GUARDBAR_ZINT_INCLUDE_DIR zint.h REQUIRED)
guardbar_add_plugin(zint SOURCES zint/zint_encode.cpp LIBRARIES ${GUARDBAR_ZINT_LIBRARY})
target_include_directories(guardbar_plugin_zint SYSTEM PRIVATE ${GUARDBAR_ZINT_INCLUDE_DIR})
