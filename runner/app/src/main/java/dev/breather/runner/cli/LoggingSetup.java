package dev.breather.runner.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends the command line's log to its terminal. Done in code, since reading XML is slow to start. A
 * program that uses Breather as a library keeps its own logging.
 */
public final class LoggingSetup extends ContextAwareBase implements Configurator {
  private static volatile boolean commandLine;

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    return commandLine
        ? ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY
        : ExecutionStatus.INVOKE_NEXT_IF_ANY;
  }

  static void direct(Consumer<String> lines, boolean quiet, boolean verbose) {
    commandLine = true;
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    AppenderBase<ILoggingEvent> appender =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            lines.accept(format(event));
          }
        };
    appender.setContext(context);
    appender.start();
    ch.qos.logback.classic.Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.detachAndStopAllAppenders();
    root.addAppender(appender);
    root.setLevel(verbose ? Level.TRACE : quiet ? Level.WARN : Level.INFO);
  }

  private static String format(ILoggingEvent event) {
    String prefix =
        switch (event.getLevel().toInt()) {
          case Level.ERROR_INT -> "error: ";
          case Level.WARN_INT -> "warning: ";
          case Level.INFO_INT -> "note: ";
          default -> "";
        };
    return prefix
        + event.getFormattedMessage()
        + (event.getThrowableProxy() == null
            ? ""
            : "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy()));
  }
}
