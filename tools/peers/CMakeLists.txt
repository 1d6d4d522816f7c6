# The other readers that are found on this machine. Only the tools link them.
add_library(guardbar_peers STATIC peers.cpp)
guardbar_configure(guardbar_peers)
target_link_libraries(guardbar_peers PRIVATE guardbar_tool_support)
# ZBar's headers do not compile after zxing-cpp's.
set_target_properties(guardbar_peers PROPERTIES UNITY_BUILD OFF)

function(guardbar_add_peer name)
  message(STATUS "Measuring beside ${name}")
  string(TOUPPER ${name} macro)
  target_sources(guardbar_peers PRIVATE ${name}.cpp)
  target_compile_definitions(guardbar_peers PRIVATE GUARDBAR_PEER_${macro})
  target_link_libraries(guardbar_peers PRIVATE ${ARGN})
endfunction()

# Debian 12's 1.4 aborts on many photos when it is asked for several symbols.
find_package(ZXing 3 CONFIG QUIET)
if(ZXing_FOUND)
  guardbar_add_peer(zxing ZXing::ZXing)
endif()

pkg_check_modules(ZBAR QUIET IMPORTED_TARGET zbar)
if(ZBAR_FOUND)
  guardbar_add_peer(zbar PkgConfig::ZBAR)
endif()

find_library(GUARDBAR_OPENCV_barcode opencv_barcode)
if(GUARDBAR_OPENCV_barcode AND EXISTS ${GUARDBAR_OPENCV_INCLUDE_DIR}/opencv2/barcode.hpp)
  guardbar_find_opencv(barcode)
  guardbar_add_peer(opencv OpenCV::barcode)
endif()
