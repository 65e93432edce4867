package dev.cliparser.spring;

import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.util.ClassUtils;

/**
 * Calls the handlers, as the last listener to hear that the application is ready. That is after all runners, whose
 * order Boot leaves to chance; and what is thrown there ends the run with no {@code ApplicationFailedEvent}.
 */
final class HandlerRunner implements ApplicationListener<ApplicationReadyEvent> {
    private final DefaultListableBeanFactory factory;
    private final CliRun run;
    private final CliResult result;
    private final DormantBeans dormant;
    private final List<BeanNeeds> beans;
    private final List<HandlerMethod> methods;
    private List<HandlerCalls.Call> calls;

    /** Checks the handlers that the bean definitions show, before any bean is made. */
    HandlerRunner(
            DefaultListableBeanFactory factory,
            CliRun run,
            CliResult result,
            List<BeanNeeds> beans,
            DormantBeans dormant) {
        this.factory = factory;
        this.run = run;
        this.result = result;
        this.dormant = dormant;
        this.beans = beans;
        this.methods = HandlerMethod.of(beans);
        this.calls = plan();
    }

    @Override
    public boolean supportsAsyncExecution() {
        return false;
    }

    @Override
    public void onApplicationEvent(ApplicationReadyEvent event) {
        if (!factory.equals(event.getApplicationContext().getBeanFactory())) {
            return;
        }
        if (addHiddenHandlers()) {
            calls = plan();
        }
        Integer status = null;
        for (HandlerCalls.Call call : calls) {
            Integer returned = make(call);
            status = returned != null ? returned : status;
            if (status != null && status != 0) {
                break;
            }
        }
        if (status != null) {
            end(status);
        }
    }

    private List<HandlerCalls.Call> plan() {
        if (methods.isEmpty()) {
            return List.of();
        }
        List<HandlerCalls.Call> possible = new ArrayList<>();
        for (HandlerCalls.Call call : HandlerCalls.of(methods, result, factory.getTypeConverter())) {
            String reason = dormant.reasonOf(call.handler().beanName());
            if (reason == null) {
                possible.add(call);
            } else if (!result.mayBeIncomplete()) {
                throw UsageChecks.wrong(call.handler().place(), Messages.get("handler.dormant", reason));
            }
        }
        return possible;
    }

    /** A {@code @Bean} method's return type may hide the class that has the handlers. */
    private boolean addHiddenHandlers() {
        boolean added = false;
        for (BeanNeeds bean : beans) {
            Object instance = factory.getSingleton(bean.name());
            if (instance == null
                    || instance.getClass() == bean.type()
                    || !bean.type().isInstance(instance)) {
                continue;
            }
            List<HandlerMethod> actual =
                    HandlerMethod.of(bean.name(), ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(instance)));
            if (!actual.isEmpty()
                    && actual.size()
                            > HandlerMethod.of(bean.name(), bean.type()).size()) {
                methods.removeIf(known -> known.beanName().equals(bean.name()));
                methods.addAll(actual);
                added = true;
            }
        }
        return added;
    }

    private @Nullable Integer make(HandlerCalls.Call call) {
        try {
            return call.handler()
                    .call(
                            factory.getBean(call.handler().beanName()),
                            call.arguments().toArray());
        } catch (RuntimeException failure) {
            UsageException objection = Causes.find(failure, UsageException.class);
            if (objection != null && result.outcome() instanceof ParsedArguments parsed) {
                throw run.exit(parsed.refuse(objection));
            }
            throw failure;
        }
    }

    /** Boot closes the context on the exception. A test keeps its context, and can ask that for the status. */
    private void end(int status) {
        if (!run.isTest()) {
            throw CliExitException.ofStatus(result.outcome(), status);
        }
        factory.registerSingleton(HandlerRunner.class.getName() + ".status", (ExitCodeGenerator) () -> status);
    }
}
