find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
guardbar_add_part(images LIBRARIES OpenCV::core JPEG::JPEG PNG::PNG)

find_package(GIF 5 REQUIRED)
find_package(TIFF 4.5 REQUIRED)
pkg_check_modules(GUARDBAR_HEIF REQUIRED IMPORTED_TARGET libheif>=1.13)
pkg_check_modules(GUARDBAR_WEBP REQUIRED IMPORTED_TARGET libwebp libwebpdemux)
guardbar_add_plugin(gif SOURCES plugins/gif.cpp LIBRARIES OpenCV::core GIF::GIF)
guardbar_add_plugin(heif SOURCES plugins/heif.cpp LIBRARIES OpenCV::core PkgConfig::GUARDBAR_HEIF)
guardbar_add_plugin(webp SOURCES plugins/webp.cpp LIBRARIES OpenCV::core PkgConfig::GUARDBAR_WEBP)
guardbar_add_plugin(tiff SOURCES plugins/tiff.cpp plugins/tiff_handle.cpp plugins/tiff_pixels.cpp
  LIBRARIES OpenCV::core TIFF::TIFF)
