package grid

import "math"

// Angles are in radians.
const (
	degree    = math.Pi / 180
	arcSecond = degree / 3600
)

// ellipsoid is a model of the earth.
type ellipsoid struct{ radius, flattening float64 }

var (
	grs80        = ellipsoid{6_378_137, 1 / 298.257222101} // within 0.1 mm of WGS84's own
	modifiedAiry = ellipsoid{6_377_340.189, 1 / 299.3249646}
)

func (e ellipsoid) eccentricitySquared() float64 { return e.flattening * (2 - e.flattening) }

// unproject inverts the transverse Mercator projection by Krüger's series. It takes metres from an origin
// at the latitude from, and returns the longitude from that origin's meridian.
func (e ellipsoid) unproject(east, north, from float64) (latitude, longitude float64) {
	n := e.flattening / (2 - e.flattening)
	n2, n3 := n*n, n*n*n
	radius := e.radius / (1 + n) * (1 + n2/4)
	toMeridian := [...]float64{-3*n/2 + 9*n3/16, 15 * n2 / 16, -35 * n3 / 48}
	toSphere := [...]float64{n/2 - 2*n2/3 + 37*n3/96, n2/48 + n3/15, 17 * n3 / 480}
	toLatitude := [...]float64{2*n - 2*n2/3 - 2*n3, 7*n2/3 - 8*n3/5, 56 * n3 / 15}

	xi, eta := plusSines(from, toMeridian)+north/radius, east/radius
	sphereXi, sphereEta := xi, eta
	for i, term := range toSphere {
		k := 2 * float64(i+1)
		sphereXi -= term * math.Sin(k*xi) * math.Cosh(k*eta)
		sphereEta -= term * math.Cos(k*xi) * math.Sinh(k*eta)
	}
	conformal := math.Asin(math.Sin(sphereXi) / math.Cosh(sphereEta))
	return plusSines(conformal, toLatitude), math.Atan2(math.Sinh(sphereEta), math.Cos(sphereXi))
}

// plusSines adds to an angle each term times the sine of twice, four times and six times the angle.
func plusSines(angle float64, terms [3]float64) float64 {
	sum := angle
	for i, term := range terms {
		sum += term * math.Sin(2*float64(i+1)*angle)
	}
	return sum
}

// vector has the earth's axes: x towards the Greenwich meridian, and z towards the North Pole.
type vector struct{ x, y, z float64 }

// position returns a place on the surface in metres from the earth's centre.
func (e ellipsoid) position(latitude, longitude float64) vector {
	sin, cos := math.Sincos(latitude)
	normal := e.radius / math.Sqrt(1-e.eccentricitySquared()*sin*sin)
	return vector{normal * cos * math.Cos(longitude), normal * cos * math.Sin(longitude), normal * (1 - e.eccentricitySquared()) * sin}
}

// angles is the inverse of position, by Bowring's formula, which also suits a place a little off the surface.
func (e ellipsoid) angles(p vector) (latitude, longitude float64) {
	fromAxis, squash := math.Hypot(p.x, p.y), 1-e.flattening
	sin, cos := math.Sincos(math.Atan2(p.z, fromAxis*squash))
	bulge := e.eccentricitySquared() * e.radius
	return math.Atan2(p.z+bulge/squash*sin*sin*sin, fromAxis-bulge*cos*cos*cos), math.Atan2(p.y, p.x)
}

// helmert is a change of datum, in the position-vector convention. The zero value changes nothing.
type helmert struct {
	move, turn vector
	scale      float64 // less 1
}

func (h helmert) apply(p vector) vector {
	scale := 1 + h.scale
	return vector{
		h.move.x + scale*(p.x-h.turn.z*p.y+h.turn.y*p.z),
		h.move.y + scale*(h.turn.z*p.x+p.y-h.turn.x*p.z),
		h.move.z + scale*(-h.turn.y*p.x+h.turn.x*p.y+p.z),
	}
}
