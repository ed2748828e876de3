import org.jspecify.annotations.NullMarked;

/** The three services that Breather is composed of: spaces, equations and integrators. */
@NullMarked
module dev.breather.api {
  requires static org.jspecify;

  exports dev.breather.api;
}
