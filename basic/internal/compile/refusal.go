package compile

// A Reason says why a statement was left to the walker.
type Reason string

const (
	unsupported    Reason = "it has a keyword or a form that is not compiled, or a mistake"
	unknownName    Reason = "it uses an extension, or a name that does not exist yet"
	continued      Reason = "it is continued on another line"
	oddMemory      Reason = "its text or variables lie in the screen's or the system's memory"
	littleRoom     Reason = "memory is nearly full"
	tracing        Reason = "TRACE is on, or Escape is waiting"
	keepsChanging  Reason = "the program keeps changing its text, or clearing or moving its variables"
	erraticResult  Reason = "an FN or EVAL gives now a string and now a number"
	somethingArose Reason = "an error arose, a string had to grow, or it used the system's memory"
)

// A refusal is the panic that abandons the compiling of something.
type refusal struct{ Reason }

func refuse(why Reason) { panic(refusal{why}) }

// require refuses, for no particular reason, unless a condition holds.
func require(condition bool) { requireOr(unsupported, condition) }

func requireOr(why Reason, condition bool) {
	if !condition {
		refuse(why)
	}
}

// refusalOf calls compile, and returns the reason if it ended in a refusal.
func refusalOf(compile func()) Reason { return catch[refusal](compile).Reason }

// compiles calls compile, and reports whether it ended without a refusal.
func compiles(compile func()) bool { return refusalOf(compile) == "" }

// catch calls f, and returns any panic of the type Stop that ended it.
func catch[Stop refusal | unknownResult](f func()) (stop Stop) {
	defer func() {
		r, stopped := recover(), false
		if stop, stopped = r.(Stop); r != nil && !stopped {
			panic(r)
		}
	}()
	f()
	return stop
}
