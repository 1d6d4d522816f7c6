#!/bin/sh
# Makes the files in this folder with other people's encoders. It needs Debian's zint, imagemagick,
# libheif-examples and python3-pil.
#
#   one/    UPC-A 036000291452 as a viewer shows it: 240 x 64 pixels, bars from (20, 8) to (210, 48)
#   pages/  that picture, a blank page, and EAN-8 96385074
#   noise/  one picture of coloured noise, stored in two ways
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
mkdir -p one pages noise

draw() {
    zint --barcode "$1" --data "$2" --notext --noquietzones --guarddescent 0 --height 20 -o "$work/bars.png"
    convert -size 240x64 xc:white "$work/bars.png" -geometry +20+8 -composite -strip "PNG24:$3"
}
bars=$work/upc.png
draw UPCA 03600029145 "$bars"
draw EANX 9638507 "$work/ean.png"

# variant NAME [OPTION...], where NAME may start with an ImageMagick format such as "PNG8:".
variant() {
    name=$1
    shift
    convert "$bars" "$@" -strip "${name%"${name#*:}"}one/${name#*:}"
}
tint="+level-colors navy,wheat"
# Both have a luma of 105.
hues="+level-colors rgb(0,130,250),rgb(240,50,35)"
clear="-transparent white"
dim="-colorspace gray -depth 16 -evaluate divide 256"

# shellcheck disable=SC2086
{
    variant grey.jpg -colorspace gray
    variant progressive.jpg $tint -interlace plane
    variant cmyk.jpg $tint -colorspace cmyk -quality 60
    variant hue-only.jpg $hues -sampling-factor 1x1 -quality 85
    variant PNG24:hue-only.png $hues
    variant one-bit.png -monochrome
    variant PNG8:palette.png $tint
    variant PNG48:deep.png $tint
    variant dim.png $dim -define png:bit-depth=16 -define png:color-type=0
    variant interlaced.png -interlace png
    variant PNG32:black-on-clear.png $clear -channel rgb -evaluate set 0 +channel
    variant PNG32:white-on-clear.png $clear -channel rgb -evaluate set 100% +channel
    variant fax.tif -monochrome -compress group4
    variant dim.tif $dim -compress zip
    variant float.tif -colorspace gray -depth 32 -define quantum:format=floating-point -compress zip
    variant integer.tif -colorspace gray -depth 32 -compress zip
    variant PNG32:unused-alpha.png -alpha transparent
    variant tiled.tif $tint -type truecolor -define tiff:tile-geometry=64x48 -compress zip
    variant palette.tif $tint -type palette -compress lzw
    variant cmyk.tif $tint -colorspace cmyk -compress zip
    variant planes.tif $tint -type truecolor -interlace plane -compress zip
    variant TIFF64:big.tif -compress zip
    variant lossy.webp $tint
    variant clear.webp $clear -define webp:lossless=true
    variant plain.gif $tint
    variant interlaced.gif $clear -interlace gif
    variant BMP2:os2.bmp -monochrome
    variant BMP3:runs.bmp $tint -type palette -compress rle
    variant binary.pbm
}
convert "$bars" -rotate -90 -orient right-top -compress zip one/turned.tif
heif-enc -q 60 "$bars" -o one/phone.heic
heif-enc -q 60 --avif "$bars" -o one/phone.avif

convert -seed 1 -size 48x96 xc:red +noise random -depth 8 "$work/noise.ppm"
convert "$work/noise.ppm" -quality 70 noise/baseline.jpg
convert "$work/noise.ppm" -quality 70 -interlace plane noise/progressive.jpg

/usr/bin/python3 - "$work" <<'PYTHON'
import sys
from PIL import Image

upc, ean = (Image.open(f"{sys.argv[1]}/{name}.png").convert("L") for name in ("upc", "ean"))
exif = Image.Exif()
exif[0x0112] = 6
for extension in "jpg", "png", "webp":
    upc.rotate(90, expand=True).save(f"one/turned.{extension}", exif=exif.tobytes())
rest = [Image.new("L", upc.size, 255), ean]
upc.save("pages/three.tif", save_all=True, append_images=rest, compression="tiff_adobe_deflate")
upc.save("pages/three.pdf", save_all=True, append_images=rest, resolution=150)
PYTHON
