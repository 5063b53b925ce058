package org.glazegl.tests.harness;

import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Opens and closes the window that {@link GlContext} asks for. */
final class GlContextExtension implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
  private static final Namespace NAMESPACE = Namespace.create(GlContextExtension.class);

  @Override
  public void beforeEach(ExtensionContext test) {
    test.getStore(NAMESPACE).put(TestWindow.class, TestWindow.open(nearestRequest(test)));
  }

  @Override
  public void afterEach(ExtensionContext test) {
    TestWindow window = test.getStore(NAMESPACE).remove(TestWindow.class, TestWindow.class);
    if (window != null) {
      window.close();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
    return parameter.getParameter().getType() == TestWindow.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext test) {
    return test.getStore(NAMESPACE).get(TestWindow.class);
  }

  private static GlContext nearestRequest(ExtensionContext scope) {
    Optional<GlContext> request =
        scope.getElement().map(element -> element.getAnnotation(GlContext.class));
    return request.orElseGet(() -> nearestRequest(scope.getParent().orElseThrow()));
  }
}
