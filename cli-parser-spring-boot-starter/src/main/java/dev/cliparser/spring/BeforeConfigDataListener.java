package dev.cliparser.spring;

import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;

/** Acts on the arguments before Boot reads config files. {@link CliStartupListener} takes over after that. */
final class BeforeConfigDataListener implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        // Boot makes the listeners anew for each application, so state shared this way is never static.
        for (ApplicationListener<?> listener : event.getSpringApplication().getListeners()) {
            if (listener instanceof CliStartupListener startup) {
                startup.beforeConfigFiles(event);
            }
        }
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 1;
    }
}
