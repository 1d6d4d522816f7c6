# What every decoder calls is a part of its own, so that a plug-in carries no more than that.
set(shared_sources decoder.cpp orientation.cpp raster.cpp)
list(TRANSFORM shared_sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
guardbar_add_part(decoder SOURCES ${shared_sources} LIBRARIES OpenCV::core)

find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${shared_sources})
guardbar_add_part(images SOURCES ${sources} PARTS reader decoder imaging platform LIBRARIES OpenCV::core JPEG::JPEG PNG::PNG)

# The plug-in made of plugins/<name>*.cpp, if its library is there. The rest is as for guardbar_optional_plugin.
function(guardbar_add_decoder name library)
  string(TOUPPER ${name} option)
  guardbar_optional_plugin(${name} OPTION ${option} ${ARGN})
  if(build_${name})
    file(GLOB plugin_sources CONFIGURE_DEPENDS plugins/${name}*.cpp)
    guardbar_add_plugin(${name} SOURCES ${plugin_sources} PARTS decoder LIBRARIES OpenCV::core ${library})
  endif()
endfunction()

find_package(GIF 5 QUIET)
guardbar_add_decoder(gif GIF::GIF FOR "reading GIF" NEEDS giflib PACKAGES libgif-dev FOUND GIF_FOUND)

find_package(TIFF 4.5 QUIET)
guardbar_add_decoder(tiff TIFF::TIFF FOR "reading TIFF" NEEDS "libtiff 4.5" PACKAGES libtiff-dev FOUND TIFF_FOUND)

pkg_check_modules(GUARDBAR_HEIF QUIET IMPORTED_TARGET libheif>=1.13)
guardbar_add_decoder(heif PkgConfig::GUARDBAR_HEIF FOR "reading HEIC or AVIF" NEEDS "libheif 1.13"
  PACKAGES "libheif-dev and pkgconf" FOUND GUARDBAR_HEIF_FOUND)

pkg_check_modules(GUARDBAR_WEBP QUIET IMPORTED_TARGET libwebp libwebpdemux)
guardbar_add_decoder(webp PkgConfig::GUARDBAR_WEBP FOR "reading WebP" NEEDS libwebp
  PACKAGES "libwebp-dev and pkgconf" FOUND GUARDBAR_WEBP_FOUND)
