#!/bin/sh
# Makes the test files with ImageMagick and libtiff's tools. Each KIND-NAME.tif shows the picture in KIND.png.
set -eu
cd "$(dirname "$0")"
plain=$(mktemp)
trap 'rm "$plain"' EXIT

# from KIND OPTIONS chooses the picture, and how its samples are stored.
from() {
	kind=$1
	shift
	convert "$kind.png" "$@" -compress none "tiff:$plain"
}
# copy NAME OPTIONS stores those samples in another way.
copy() {
	name=$1
	shift
	tiffcp "$@" "$plain" "$kind-$name.tif"
}
# write KIND NAME OPTIONS is for what tiffcp cannot do.
write() {
	kind=$1 name=$2
	shift 2
	convert "$kind.png" "$@" "$kind-$name.tif"
}

convert -size 38x22 xc: -sparse-color bilinear '0,0 red 37,0 yellow 0,21 navy 37,21 white' -depth 8 -strip PNG24:colour.png
convert colour.png -colorspace gray -depth 8 -strip grey.png
convert colour.png +dither -colors 13 -depth 4 -strip PNG24:few.png
convert colour.png \( grey.png -flop \) -alpha off -compose copy-opacity -composite -strip PNG32:clear.png
convert clear.png -colorspace gray -depth 8 -strip misty.png
convert grey.png -resize '300x20!' -ordered-dither o4x4 -background white -extent 2700x30 \
	+antialias -draw 'rectangle 0,22 2650,24' -draw 'line 0,29 2699,25' -type bilevel -strip bitonal.png

from colour -type truecolor
copy plain -c none -r 8
copy packbits -c packbits
copy lzw-predictor -c lzw:2 -r 5
copy lzw-low-bit-first -c lzw -f lsb2msb
copy deflate-tiles -c zip:2 -t -w 16 -l 16
copy planar -c lzw:2 -p separate -r 8
copy planar-tiles -c zip -p separate -t -w 16 -l 16
copy big -8 -c zip
copy big-endian-big -8 -B -c lzw -t -w 32 -l 16
copy jpeg-ycbcr -c jpeg:95 -r 16
copy jpeg-ycbcr-tiles -c jpeg:95 -t -w 16 -l 16
copy jpeg-rgb -c jpeg:r:95 -r 8
copy jpeg-planar -c jpeg:r:95 -p separate -r 8
from colour -type truecolor -depth 16
copy 16-bit -c zip:2
copy 16-bit-big-endian -B -c lzw:2
write colour 16-bit-planar -type truecolor -depth 16 -interlace plane -compress zip
write colour 12-bit -type truecolor -depth 12 -compress none
from colour -colorspace cmyk
copy cmyk -c lzw
copy cmyk-planar -c zip -p separate
copy jpeg-cmyk -c jpeg:95 -r 8

from grey
copy plain -c none
copy jpeg -c jpeg:95 -r 8
write grey 16-bit -depth 16 -compress lzw
write grey white-is-zero -negate -compress zip
tiffset -s 262 0 grey-white-is-zero.tif
write few 4-bit -type palette -depth 4 -compress rle
write few 8-bit -type palette -depth 8 -compress lzw
write clear straight -define tiff:alpha=unassociated -compress zip
write clear planar -define tiff:alpha=unassociated -interlace plane -compress zip
write misty straight -define tiff:alpha=unassociated -compress zip

write bitonal group4 -compress group4
cp bitonal-group4.tif "$plain"
copy group4-tiles -c g4 -t -w 256 -l 16
copy group4-low-bit-first -c g4 -f lsb2msb -r 7
copy group3 -c g3:1d
copy group3-filled -c g3:1d:fill -f lsb2msb
copy group3-2d -c g3:2d -r 16
copy group3-2d-filled -c g3:2d:fill
copy packbits -c packbits

tiffcp -c lzw colour-plain.tif grey-plain.tif bitonal-group4.tif pages.tif
